SELECT sum(l_extendedprice) / 7
FROM (SELECT l_extendedprice FROM lineitem JOIN part ON p_partkey = l_partkey
      WHERE p_brand = 'Brand#43' AND p_container = 'LG DRUM'
      QUALIFY 5 * l_quantity < avg(l_quantity) OVER (PARTITION BY p_partkey))
