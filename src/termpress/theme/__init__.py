"""The MkDocs theme: Jinja templates, assets and interface catalogues."""
