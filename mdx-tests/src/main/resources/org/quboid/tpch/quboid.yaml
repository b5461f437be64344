# Made-up data of TPC-H, with the measures and dimensions that its 22 queries need.
catalogs:
  TPC-H:
    sources: rdf
    cubes:
      Lineitem:
        measures:
          revenue: {derive: l_extendedprice * (1 - l_discount), aggregate: sum}
          charge: {derive: revenue * (1 + l_tax), aggregate: sum}
          discounted: {derive: l_extendedprice * l_discount, aggregate: sum}
          orders: {distinct: Order|l_has_order}
          suppliers: {distinct: PartSupplier|supplier}
        dimensions:
          Order:
            levels:
              l_has_order: {name: order}
          PartSupplier:
            levels:
              l_has_partsupplier: {name: partsupplier}
          Shipped: {attribute: l_shipdate, level: {name: day}}
          Committed: {attribute: l_commitdate, level: {name: day}}
          Received: {attribute: l_receiptdate, level: {name: day}}
          Ordered: {attribute: o_orderdate, level: {name: day}}
          ReturnFlag: {attribute: l_returnflag}
          LineStatus: {attribute: l_linestatus}
          ShipMode: {attribute: l_shipmode}
          Instruction: {attribute: l_shipinstruct}
          Priority: {attribute: o_orderpriority}
          OrderStatus: {attribute: o_orderstatus}
          Segment: {attribute: c_mktsegment}
          Type: {attribute: p_type}
          Quantity: {measure: l_quantity}
          Discount: {measure: l_discount}
      Orders:
        dimensions:
          Customer:
            levels:
              o_has_customer: {name: customer}
          Comment: {attribute: o_comment}
      PartSupplier:
        measures:
          stock: {derive: ps_supplycost * ps_availqty, aggregate: sum}
          lowest: {derive: ps_supplycost, aggregate: min}
          suppliers: {distinct: Supplier|ps_has_supplier}
        dimensions:
          Part:
            levels:
              ps_has_part: {name: part}
          Supplier:
            levels:
              ps_has_supplier: {name: supplier}
          Brand: {attribute: p_brand}
          Type: {attribute: p_type}
          Size: {attribute: p_size}
