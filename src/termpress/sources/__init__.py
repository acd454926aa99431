"""Reading `registry/`: each module declares one kind of YAML file, and turns it into values and problems."""
