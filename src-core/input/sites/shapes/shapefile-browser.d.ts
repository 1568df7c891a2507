/** The build for browsers, which needs neither the file system nor a second copy of every code page. */
declare module 'shapefile/dist/shapefile.js' {
  export { openDbf, read } from 'shapefile';
}
