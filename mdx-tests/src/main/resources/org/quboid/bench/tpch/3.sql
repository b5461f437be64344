SELECT o_orderkey, sum(l_extendedprice * (1 - l_discount)), o_orderdate, o_shippriority
FROM lineitem JOIN orders ON o_orderkey = l_orderkey JOIN customer ON c_custkey = o_custkey
WHERE c_mktsegment = 'BUILDING' AND o_orderdate < '1995-03-15' AND l_shipdate > '1995-03-15'
GROUP BY ALL ORDER BY 2 DESC, 3 LIMIT 10
