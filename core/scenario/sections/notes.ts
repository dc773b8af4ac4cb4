import { field } from '../../kinds/field.ts';
import { listOf, required } from '../file-field.ts';
import { POSITION } from './nodes.ts';

export const NOTES = listOf('Notes', { text: field.text('Text', { required: true }), position: required(POSITION) });
