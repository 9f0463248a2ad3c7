--@ check-pass
SELECT name FROM users
WHERE email IS NULL;
