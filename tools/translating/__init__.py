"""Translates the English texts with the catalog in translations/."""
