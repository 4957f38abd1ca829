import { createContext, useContext } from 'react';

export const LoadingContext = createContext(false);

/** True in the built HTML, which serves every link on every day, and so may show no value, figure or date. */
export const useLoading = (): boolean => useContext(LoadingContext);
