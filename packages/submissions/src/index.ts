// A package of its own, so that the CSV parser stays out of the page's first download.
export { explainAddress } from './links';
export { readSubmissions, type Submission } from './list';
