# A configuration for Quboid. Try it with:
#
#   ./quboid describe --config conf/quboid.yaml
#
# docs/configuration.md explains every key.

# For "quboid serve" alone: the web sites whose pivot grids may call it.
# server:
#   origins: [https://reports.example.org]

catalogs:
  # A catalog is a set of sources that are read as one. Clients see it under this name.
  # The first catalog is the default.
  Sample:
    # RDF files, their URLs, folders of them, or TDB2 folders.
    # A relative path starts at this file's folder.
    # Or the URL of one SPARQL endpoint, with the key "endpoint" of docs/endpoints.md.
    sources:
      - sample
      # docs/sources.md explains the longer form:
      # - {path: old.txt, syntax: turtle, encoding: windows-1252, base: "http://example.org/old"}

    # RDF that is laid over the sources, such as the schema that an endpoint lacks.
    # overlay: [hierarchies.ttl]

    # What answers: auto, sparql or columns. See docs/snapshots.md.
    engine: auto
    # For an endpoint: answer from a snapshot of it, and build that anew so often.
    # refresh: 12h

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

        # "path" writes members as Mondrian does: [dimension].[hierarchy].[parent].[child].
        memberNames: key

        # The rest shows the other keys, for a cube of sales. A part stands under its name in the
        # data, and takes "name", "caption" and "description".
        #
        # measures:
        #   amount: {name: Turnover, caption: {de: Umsatz}, format: "#,##0.00"}
        #   rating: {aggregate: avg, visible: false}
        #   Net: {derive: amount - tax, aggregate: sum}   # computed for each observation
        #   Buyers: {distinct: Customer|person}           # counts the members of a level
        #   Per buyer:                                    # MDX, computed for each cell
        #     formula: "[Measures].[Turnover] / [Measures].[Buyers]"
        # measureOrder: [Net, Turnover]                   # these first, then the others
        # defaultMeasure: Turnover
        #
        # dimensions:
        #   Time:
        #     hierarchies:
        #       Calendar: {all: false, defaultMember: 2024, bottom: month}
        #     levels:
        #       fy: {name: Fiscal year, type: years}
        #       month: {orderBy: number, attributes: {number: {visible: false}}}
        #   Customer:
        #     hierarchies:
        #       People: {all: All customers}
        #       Education: {attribute: education}         # an attribute as a hierarchy
        #   Gender: {attribute: gender}                   # or as a dimension of its own
        #   Stars: {measure: rating}                      # a measure's values as a dimension
        # dimensionOrder: [Time, Customer]
        #
        # members:
        #   "[Store].[Geo].[Benelux]": "Aggregate({[Store].[BE], [Store].[NL], [Store].[LU]})"
        # sets:
        #   Best: "TopCount([Store].[city].Members, 5)"

  # A second catalog:
  # Trade:
  #   sources: [/data/trade/schema.ttl, /data/trade/tdb2]
