# A configuration for Quboid. Try it with:
#
#   ./quboid describe --config conf/quboid.yaml
#
# docs/configuration.md explains every key.

catalogs:
  # A catalog is a set of sources that are read as one. Clients see it under this name.
  # The first catalog is the default.
  Sample:
    # RDF files, folders of them, or TDB2 folders. A relative path starts at this file's folder.
    # Or the URL of one SPARQL endpoint, with the key "endpoint" of docs/endpoints.md.
    sources:
      - sample

    # Optional: every cube in the sources is offered, whether it is listed here or not.
    cubes:
      # The cube's name in the data, or its whole IRI.
      Asylum:
        # What MDX and clients call it instead.
        # name: Applications

        # An observation may be about something that its dimension does not declare as a member,
        # often a published total. "exclude", the default, leaves it out with a warning.
        # "include" counts it under (Unassigned).
        outsiders: exclude

  # A second catalog:
  # Trade:
  #   sources: [/data/trade/schema.ttl, /data/trade/tdb2]
