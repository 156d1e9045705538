"""German, French and Spanish: the catalog, the files and their use."""
