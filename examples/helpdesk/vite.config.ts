import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import babel from 'vite-plugin-babel';

export default defineConfig({
  plugins: [
    babel({
      include: /\.tsx?$/,
      exclude: /node_modules/,
      babelConfig: {
        sourceMaps: true,
        parserOpts: { plugins: ['jsx', 'typescript'] },
        // A component that the React Compiler cannot handle fails the build, where it would be skipped.
        plugins: [['react-compiler', { panicThreshold: 'all_errors' }]],
      },
    }),
    react(),
  ],
  // The workspace's packages are linked, and would otherwise bring the React that they are tested with.
  resolve: { dedupe: ['react', 'react-dom'] },
});
