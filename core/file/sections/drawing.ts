import { MEDIA } from '../../base/medium.ts';
import { field } from '../../kinds/api/field.ts';
import { listOf, oneOf, required } from '../values/file-field.ts';
import { idField } from '../values/read-id.ts';

export const ROUTES = listOf('Routes of links', {
  link: required(idField('Link')),
  points: required(
    field.list('The x and y of each bend and then of the end, from the start', field.number('Offset', {})),
  ),
});

export const HIDDEN_MEDIA = field.list('Media whose links are hidden', oneOf('Medium', MEDIA));
