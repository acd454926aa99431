# The plugin writes the 404 page, the sitemap and the assets, so MkDocs has no static template to render.
static_templates: []
