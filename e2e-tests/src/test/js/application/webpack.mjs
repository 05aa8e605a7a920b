// A production build, which prints webpack's warnings and errors.
import path from 'node:path';
import webpack from 'webpack';

const config = {
  mode: 'production',
  entry: './main.js',
  output: { path: path.resolve('webpack') },
  performance: false,
  // webpack would minify the engine and each part again, which takes half a minute.
  optimization: { minimize: false },
};

webpack(config, (error, stats) => process.stdout.write(error?.stack ?? stats.toString('errors-warnings')));
