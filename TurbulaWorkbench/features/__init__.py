"""Document objects: the machine, its parts and its flags."""
