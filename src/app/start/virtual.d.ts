declare module 'virtual:english';
