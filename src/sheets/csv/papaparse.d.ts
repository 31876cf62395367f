/** The package's main file imports Node's streams. This build is the same parser without them. */
declare module 'papaparse/papaparse.min.js' {
  import Papa from 'papaparse';
  export default Papa;
}
