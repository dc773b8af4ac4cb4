/** Where `tickworks serve FILE` offers the file, relative to the page. */
export const SERVED_FILE_PATH = 'served-file';

/** The meta tag by which the server tells the page of that file. Its content is the name, URI-encoded. */
export const SERVED_FILE_TAG = 'tickworks-served-file';
