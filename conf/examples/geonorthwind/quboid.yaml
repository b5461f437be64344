catalogs:
  GeoNorthwind:
    sources: data
    overlay: overlay.ttl
