/** @type {import('next').NextConfig} */
export default {
  // The stricter mode: the build fails if a component reads the clock while it is prerendered.
  cacheComponents: true,
  // The browser reaches the API on the page's own origin.
  rewrites: async () => [{ source: '/api/:path*', destination: `${process.env.API_URL}/:path*` }],
};
