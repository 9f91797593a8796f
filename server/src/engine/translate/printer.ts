export { prettyPrint } from '../logic/pretty-printer';
export { printValue, show } from '../logic/printer';
