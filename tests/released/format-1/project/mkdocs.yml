# The site's title and languages come from registry/registry.yaml.
site_name: termpress
# The public address, for the sitemap and the 404 page. All other links are relative.
site_url: !ENV SITE_URL
docs_dir: site
site_dir: public
theme: termpress
plugins:
  - termpress
