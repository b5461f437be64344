WITH caller AS (SELECT *, left(c_phone, 2)::INTEGER AS code FROM customer WHERE code IN (13, 17, 18, 23, 29, 30, 31))
SELECT n_name, code, count(*), sum(c_acctbal)
FROM caller JOIN nation ON n_nationkey = c_nationkey ANTI JOIN orders ON o_custkey = c_custkey
WHERE c_acctbal > (SELECT avg(c_acctbal) FROM caller WHERE c_acctbal > 0)
GROUP BY ALL ORDER BY code
