/** PDF.js builds on iterator helpers, which Node 20 and Safari before 18.4 lack. */
import 'core-js/es/iterator/index.js';
