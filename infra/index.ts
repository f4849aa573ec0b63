export { Bimgate, type BimgateProps } from './bimgate.ts';
