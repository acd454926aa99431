"""Reading `registry/`: each module turns one kind of YAML file into values and problems."""
