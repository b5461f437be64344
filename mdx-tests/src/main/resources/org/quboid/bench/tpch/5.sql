SELECT n_name, sum(l_extendedprice * (1 - l_discount))
FROM lineitem JOIN orders ON o_orderkey = l_orderkey JOIN customer ON c_custkey = o_custkey
JOIN supplier ON s_suppkey = l_suppkey JOIN nation ON n_nationkey = s_nationkey JOIN region ON r_regionkey = n_regionkey
WHERE c_nationkey = s_nationkey AND r_name = 'AMERICA' AND year(o_orderdate) = 1994
GROUP BY ALL ORDER BY 2 DESC
