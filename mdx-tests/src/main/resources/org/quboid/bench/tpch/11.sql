SELECT p_name, p_partkey, sum(ps_supplycost * ps_availqty) AS stock
FROM partsupp JOIN part ON p_partkey = ps_partkey JOIN supplier ON s_suppkey = ps_suppkey
JOIN nation ON n_nationkey = s_nationkey
WHERE n_name = 'CANADA'
GROUP BY p_name, p_partkey QUALIFY stock > 0.001 * sum(stock) OVER () ORDER BY stock DESC
