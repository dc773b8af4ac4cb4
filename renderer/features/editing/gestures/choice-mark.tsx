export function ChoiceMark({ choice: { thing, node } }: { choice: NodeChoice }): ReactElement | undefined {
  const kind = currentRegistry().kind(node.kind);
  if (thing === undefined) return kind && <KindBadge kind={kind} />;
  return (
    <span className="kind-badge muted">
      <ItemIcon id={thing} size={20} />
    </span>
  );
}
