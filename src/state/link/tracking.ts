/** Mail and social sites add such parameters on the way. They are not the sender's mistake, and change no result. */
export const TRACKING = /^(utm_|mc_|_)|clid$/;
