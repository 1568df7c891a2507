declare module 'highs/runtime?url&inline' {
  const dataUrl: string;
  export default dataUrl;
}
