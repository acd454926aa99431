"""The preview: a site that follows its sources, drawn as it is read and served as a real host would."""
