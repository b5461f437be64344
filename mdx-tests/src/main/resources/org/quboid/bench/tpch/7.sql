SELECT seller.n_name, buyer.n_name, year(l_shipdate), sum(l_extendedprice * (1 - l_discount))
FROM lineitem JOIN orders ON o_orderkey = l_orderkey JOIN customer ON c_custkey = o_custkey
JOIN supplier ON s_suppkey = l_suppkey
JOIN nation seller ON seller.n_nationkey = s_nationkey JOIN nation buyer ON buyer.n_nationkey = c_nationkey
WHERE (seller.n_name || '>' || buyer.n_name) IN ('CANADA>INDIA', 'INDIA>CANADA') AND year(l_shipdate) IN (1995, 1996)
GROUP BY ALL ORDER BY 1, 2, 3
