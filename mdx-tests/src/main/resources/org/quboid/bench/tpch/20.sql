SELECT DISTINCT s_name, s_address
FROM (SELECT s_name, s_address
      FROM lineitem JOIN part ON p_partkey = l_partkey JOIN supplier ON s_suppkey = l_suppkey
      JOIN partsupp ON ps_partkey = l_partkey AND ps_suppkey = l_suppkey JOIN nation ON n_nationkey = s_nationkey
      WHERE n_name = 'CANADA' AND p_name LIKE 'linen%' AND year(l_shipdate) = 1994
      GROUP BY s_name, s_address, p_partkey, ps_availqty HAVING 2 * ps_availqty > sum(l_quantity))
ORDER BY 1
