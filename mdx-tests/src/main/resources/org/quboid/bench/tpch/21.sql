SELECT s_name, count(*)
FROM lineitem JOIN orders ON o_orderkey = l_orderkey JOIN supplier ON s_suppkey = l_suppkey
JOIN nation ON n_nationkey = s_nationkey
WHERE n_name = 'CANADA' AND o_orderstatus = 'F' AND l_receiptdate > l_commitdate
  AND o_orderkey IN (SELECT l_orderkey FROM lineitem GROUP BY l_orderkey
                     HAVING count(DISTINCT l_suppkey) > 1
                       AND count(DISTINCT l_suppkey) FILTER (l_receiptdate > l_commitdate) = 1)
GROUP BY ALL ORDER BY 2 DESC, 1 LIMIT 100
