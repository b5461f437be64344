SELECT n_name, year(o_orderdate), sum(l_extendedprice * (1 - l_discount) - l_quantity * ps_supplycost)
FROM lineitem JOIN orders ON o_orderkey = l_orderkey JOIN part ON p_partkey = l_partkey
JOIN partsupp ON ps_partkey = l_partkey AND ps_suppkey = l_suppkey
JOIN supplier ON s_suppkey = l_suppkey JOIN nation ON n_nationkey = s_nationkey
WHERE contains(p_name, 'green')
GROUP BY ALL ORDER BY 1, 2 DESC
