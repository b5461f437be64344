SELECT sum(l_extendedprice * (1 - l_discount))
FROM lineitem JOIN part ON p_partkey = l_partkey
JOIN (VALUES ('Brand#13', ['SM CASE', 'SM BOX', 'SM PACK', 'SM PKG'], 5, 1),
             ('Brand#24', ['MED BAG', 'MED BOX', 'MED PACK', 'MED PKG'], 10, 10),
             ('Brand#43', ['LG CASE', 'LG BOX', 'LG PACK', 'LG PKG'], 15, 20)) kind(brand, containers, largest, fewest)
  ON p_brand = brand AND list_contains(containers, p_container) AND p_size <= largest
WHERE l_quantity BETWEEN fewest AND fewest + 10
  AND l_shipmode IN ('AIR', 'REG AIR') AND l_shipinstruct = 'DELIVER IN PERSON'
