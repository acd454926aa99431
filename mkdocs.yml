# The site's title and languages come from registry/registry.yaml.
site_name: termpress
docs_dir: site
site_dir: public
theme: termpress
plugins:
  - termpress
