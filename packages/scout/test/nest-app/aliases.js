require('tsconfig-paths').register({ baseUrl: __dirname, paths: { '@app/*': ['dist/*'] } })
