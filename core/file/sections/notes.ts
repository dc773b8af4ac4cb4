import { field } from '../../kinds/api/field.ts';
import { listOf, required } from '../values/file-field.ts';
import { POSITION } from './nodes.ts';

export const NOTES = listOf('Notes', { text: field.text('Text', { required: true }), position: required(POSITION) });
