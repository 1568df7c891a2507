/** Node, with modules compiled as for the window. There is no document. */
export default { name: 'windowless', viteEnvironment: 'client', setup: () => ({ teardown() {} }) };
