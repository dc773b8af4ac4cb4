export interface DrawingProps {
  readonly card: Card;
  readonly face: Face;
}
