"""The static site: pages, search index and downloads, rendered through the theme's templates."""
