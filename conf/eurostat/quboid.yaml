# Three Eurostat tables as one virtual cube: see docs/virtual-cubes.md.
# The files are those of OLAP4LD-trunk/tests/estatwrap in github.com/bkaempgen/olap4ld. Point "sources" at them.
catalogs:
  Eurostat:
    sources:
      - ../../../shared/cubes/estatwrap
      # These two declare no base. Without one, their countries would get other IRIs than the other tables'.
      - path: ../../../shared/cubes/estatwrap/tec00114_ds.rdf
        base: http://olap4ld.googlecode.com/git/OLAP4LD-trunk/tests/estatwrap/tec00114_ds.rdf
      - path: ../../../shared/cubes/estatwrap/tec00114_dsd.rdf
        base: http://olap4ld.googlecode.com/git/OLAP4LD-trunk/tests/estatwrap/tec00114_dsd.rdf
    cubes:
      "tec00114_ds.rdf#ds":
        name: GDP
        measures:
          obsValue: {name: GDP per capita, caption: GDP per capita, aggregate: avg}
      "tsdec420_ds.rdf#ds":
        name: Employment
        measures:
          employment_rate: {name: Employment rate, caption: Employment rate}
        dimensions:
          sex: {total: T}
      "tsieb020_ds.rdf#ds":
        name: Growth
        measures:
          obsValue: {name: GDP growth, caption: GDP growth}
      Economy:
        joins: [GDP, Employment, Growth]
        description: >-
          Rates and indices by country and year. Unions such as EU27 stand among the countries,
          so choose a country and a year: an average over several has little meaning.
        dimensions:
          geo: {name: Country, caption: Country}
          # Two tables write a year as a literal of dcterms:date, and one as an IRI of its own property.
          Year: {joins: [date, time]}
        measures:
          Gender gap:
            formula: "([Measures].[Employment rate], [sex].&[M]) - ([Measures].[Employment rate], [sex].&[F])"
            format: "0.0"
        defaultMeasure: GDP per capita
