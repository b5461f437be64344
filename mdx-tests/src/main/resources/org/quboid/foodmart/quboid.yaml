# The Sales cube of FoodMart, with the names that queries for Mondrian use.
# Written by `mdx-tests/run generate foodmart`. The files in rdf/ give the credit for the data.
catalogs:
  FoodMart:
    sources: rdf
    cubes:
      Sales:
        caption: {de-DE: Verkaufen, fr-FR: Ventes}
        description:
          en: The sales of a made-up chain of grocery stores in 1997
          de-DE: Cube Verkaufen
          fr-FR: Cube des ventes
        memberNames: path

        measureOrder: [Unit Sales, Store Cost, Store Sales, Sales Count, Customer Count, Promotion Sales]
        measures:
          units: {name: Unit Sales, format: Standard}
          cost: {name: Store Cost, format: "#,###.00"}
          sales: {name: Store Sales, format: "#,###.00"}
          Observations: {name: Sales Count, format: "#,###"}
          Customer Count: {distinct: customer, format: "#,###"}
          promoted: {name: Promotion Sales, format: "#,###.00"}
          Profit:
            formula: "[Measures].[Store Sales] - [Measures].[Store Cost]"
            format: "$#,##0.00"
          Profit last Period:
            formula: "CoalesceEmpty(([Measures].[Profit], [Time].[Time].CurrentMember.PrevMember), [Measures].[Profit])"
            format: "$#,##0.00"
            visible: false
          Profit Growth:
            formula: "([Measures].[Profit] - [Measures].[Profit last Period]) / [Measures].[Profit last Period]"
            format: "0.0%"
            caption: Gewinn-Wachstum

        dimensionOrder: [Store, Store Size in SQFT, Store Type, Time, Product, Promotion Media, Promotions,
                         Customers, Education Level, Gender, Marital Status, Yearly Income]
        dimensions:
          Store:
            hierarchies:
              Store: {all: All Stores}
            levels:
              storeCountry: {name: Store Country}
              storeState: {name: Store State}
              storeCity: {name: Store City}
              store:
                name: Store Name
                attributes:
                  storeType: {name: Store Type}
                  manager: {name: Store Manager}
                  area: {name: Store Sqft}
                  groceryArea: {name: Grocery Sqft}
                  frozenArea: {name: Frozen Sqft}
                  meatArea: {name: Meat Sqft}
                  coffeeBar: {name: Has coffee bar}
                  street: {name: Street address}
                  size: {visible: false}
          Store Size in SQFT: {attribute: size, all: All Store Size in SQFTs, level: {name: Store Sqft}}
          Store Type: {attribute: storeType, all: All Store Types}
          Time:
            hierarchies:
              Time: {all: false, bottom: month}
              Weekly: {all: All Weeklys}
            levels:
              year: {name: Year}
              quarter: {name: Quarter}
              month: {name: Month}
              week: {name: Week}
              day: {name: Day}
          Product:
            hierarchies:
              Product: {all: All Products}
            levels:
              family: {name: Product Family}
              department: {name: Product Department}
              category: {name: Product Category}
              subcategory: {name: Product Subcategory}
              brand: {name: Brand Name}
              product: {name: Product Name}
          Promotion Media: {attribute: media, all: All Media, level: {name: Media Type}}
          Promotions:
            hierarchies:
              Promotions: {all: All Promotions, bottom: campaign}
            levels:
              campaign: {name: Promotion Name}
          Customers:
            hierarchies:
              Customers: {all: All Customers}
            levels:
              country: {name: Country}
              state: {name: State Province}
              city: {name: City}
              customer:
                name: Name
                attributes:
                  gender: {name: Gender}
                  maritalStatus: {name: Marital Status}
                  education: {name: Education}
                  income: {name: Yearly Income}
                  incomeBand: {visible: false}
          Education Level: {attribute: education, all: All Education Levels}
          Gender: {attribute: gender, all: All Gender}
          Marital Status: {attribute: maritalStatus, all: All Marital Status}
          Yearly Income: {attribute: incomeBand, all: All Yearly Incomes}
