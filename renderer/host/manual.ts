/** Where the built manual is, relative to the editor's page. */
export const MANUAL_FOLDER = 'manual/';
export const MANUAL_PAGE = `${MANUAL_FOLDER}index.html`;
