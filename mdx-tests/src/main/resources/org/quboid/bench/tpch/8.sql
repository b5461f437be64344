SELECT year(o_orderdate),
       coalesce(sum(l_extendedprice * (1 - l_discount)) FILTER (seller.n_name = 'INDIA'), 0)
         / sum(l_extendedprice * (1 - l_discount))
FROM lineitem JOIN orders ON o_orderkey = l_orderkey JOIN customer ON c_custkey = o_custkey
JOIN supplier ON s_suppkey = l_suppkey JOIN part ON p_partkey = l_partkey
JOIN nation seller ON seller.n_nationkey = s_nationkey JOIN nation buyer ON buyer.n_nationkey = c_nationkey
JOIN region ON r_regionkey = buyer.n_regionkey
WHERE r_name = 'AMERICA' AND p_type = 'STANDARD PLATED STEEL' AND year(o_orderdate) IN (1995, 1996)
GROUP BY ALL ORDER BY 1
