"""`rainfade link`: plans for links that are in no folder, from the models of a build."""
