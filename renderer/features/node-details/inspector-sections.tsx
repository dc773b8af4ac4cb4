import type { ReactElement } from 'react';
import { isFlow } from '../../../core/base/medium.ts';
import type { Scenario, ScenarioLink, ScenarioNode } from '../../../core/model/scenario.ts';
import { CommandButton } from '../../commands/command-button.tsx';
import { withIds } from '../../state/document/by-id.ts';
import { useDocument } from '../../state/document/document-store.ts';
import { useLinkReading } from '../../state/run/readings.ts';
import { useSelection } from '../../state/selection-store.ts';
import { Fold } from '../../ui/fold.tsx';
import { stationsAmong } from './add-route.ts';
import { AttachmentTypes } from './attachments/attachment-types.tsx';
import { AttachmentTotals, AttachmentValues } from './attachments/attachment-values.tsx';
import { hasScreen } from './computer/computer-store.ts';
import { addCartCommand, openComputerCommand, replaceKindCommand, resetToDefaultsCommand } from './node-commands.ts';
import { LinkEndPort } from './ports/link-end.tsx';
import { PortList } from './ports/port-list.tsx';
import { usePorts } from './ports/use-ports.ts';
import { ClosedReason } from './sides/link-sides.tsx';
import { hasSides } from './sides/rotate.ts';
import { SideEditor } from './sides/side-editor.tsx';

/** Goes above the settings: the next step for a computer or for stations. */
export function NodeActions({ nodes }: { nodes: readonly ScenarioNode[] }): ReactElement | null {
  const stations = stationsAmong(nodes);
  const isComputer = nodes.length === 1 && hasScreen(nodes[0]);
  if (!isComputer && stations.length === 0) return null;
  return (
    <section>
      <CommandButton
        command={isComputer ? openComputerCommand : addCartCommand}
        worded
        className="outlined systems-wide"
      />
      {!isComputer && (
        <p className="field-message">
          {stations.length > 1
            ? stations.map(({ id, label }) => label || id).join(' → ')
            : 'Select two or more stations, in the order of the route.'}
        </p>
      )}
    </section>
  );
}

function Connections({ node }: { node: ScenarioNode }): ReactElement | null {
  const ports = usePorts(node.id);
  if (ports.length === 0) return null;
  return (
    <section aria-label="Connections">
      <h3 className="eyebrow">Connections</h3>
      <Fold title="Ports">
        <PortList id={node.id} ports={ports} />
      </Fold>
      {hasSides(node) && (
        <Fold title="Six sides" startsOpen={node.settings?.sides !== undefined}>
          <SideEditor node={node} ports={ports} />
        </Fold>
      )}
    </section>
  );
}

function SelectionAttachments({ of }: { of: 'nodes' | 'links' }): ReactElement | null {
  const scenario = useDocument((state) => state.scenario);
  const selection = useSelection();
  const chosen = {
    nodes: withIds(scenario.nodes, selection.nodes),
    links: withIds(scenario.links, selection.links),
  };
  const all = [...chosen.nodes, ...chosen.links];
  const holders = chosen[of];
  const hasFields = Boolean(scenario.attachmentTypes?.length);
  if (holders.length === 0) return null;
  return (
    <section aria-label="Attachments">
      {all.length > 1 && <AttachmentTotals holders={all} label="The selection in all" />}
      {(hasFields || holders.length === 1) && (
        <Fold title="Notes and fields" startsOpen={hasFields || holders[0].attachments !== undefined}>
          <AttachmentValues holders={holders} on={{ [of]: selection[of] }} />
        </Fold>
      )}
      <div className="systems-buttons">
        {of === 'nodes' && <CommandButton command={replaceKindCommand} worded className="small outlined" />}
        <CommandButton command={resetToDefaultsCommand} worded className="small outlined" />
      </div>
    </section>
  );
}

export function NodeSections({ nodes }: { nodes: readonly ScenarioNode[] }): ReactElement {
  return (
    <>
      {nodes.length === 1 && <Connections node={nodes[0]} />}
      <SelectionAttachments of="nodes" />
    </>
  );
}

function LinkEnds({ link }: { link: ScenarioLink }): ReactElement {
  const isClosed = useLinkReading(link.id)?.state === 'closed';
  return (
    <section aria-label="Ends">
      <h3 className="eyebrow">Ends</h3>
      {isClosed && (
        <p className="systems-warning">
          <ClosedReason link={link} />
        </p>
      )}
      <LinkEndPort link={link} end="from" />
      <LinkEndPort link={link} end="to" />
    </section>
  );
}

export function LinkSections({ links }: { links: readonly ScenarioLink[] }): ReactElement {
  return (
    <>
      {links.length === 1 && isFlow(links[0].carries) && <LinkEnds link={links[0]} />}
      <SelectionAttachments of="links" />
    </>
  );
}

export function ScenarioSections({ scenario }: { scenario: Scenario }): ReactElement {
  return (
    <section aria-label="Attachments">
      <AttachmentTotals holders={[...scenario.nodes, ...scenario.links]} label="All nodes and links" />
      <Fold title="Notes and fields" startsOpen={scenario.attachments !== undefined}>
        <AttachmentValues holders={[scenario]} on="scenario" />
      </Fold>
      <Fold title="Custom fields">
        <AttachmentTypes />
      </Fold>
    </section>
  );
}
