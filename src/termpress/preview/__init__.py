"""The preview: a site that is built again as its sources change, and served as a real host would."""
